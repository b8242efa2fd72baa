// The own script of the page that the iframe example shows.
const words = document.querySelector("#words");
const paint = () => (document.querySelector("output").textContent = words.value);

words.addEventListener("input", paint);
paint();
