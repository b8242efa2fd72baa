// The jQuery bridge is fetched on demand, and jQuery is ready once it has come.
$(() => fnbus.adopt("select2", { defaults: { width: "100%" } }));

// Select2 4.0 does not pass the field's label, its error or its focus on to the controls that it makes.
fnbus.bus.on("after_setup.select2", ({ target: select }) => {
  const [label] = select.labels;
  const box = $(select).next(".select2").find("[role=combobox]");
  box.attr("aria-labelledby", (_, valueId) => `${label.id} ${valueId}`);
  const copyState = () => {
    for (const name of ["aria-required", "aria-invalid", "aria-describedby"]) box.attr(name, select.getAttribute(name));
  };
  copyState();
  new MutationObserver(copyState).observe(select, { attributeFilter: ["aria-invalid"] });
  if (select === document.activeElement) box.trigger("focus");

  $(select).on("select2:open", () => {
    box.attr("aria-controls", box.attr("aria-owns"));
    $(".select2-dropdown").find("[role=searchbox], [role=listbox]").attr("aria-labelledby", label.id);
  });
});
