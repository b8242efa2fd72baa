document.addEventListener("click", async (event) => {
  const link = (event.target as Element).closest("a");
  if (!link) return;
  event.preventDefault();
  const response = await fetch(link.href);
  (document.getElementById("list") as Element).innerHTML = await response.text();
});
