// Marks the page as dark when the reader has chosen so, or else the system has. It runs before the first paint.
{
  const root = document.documentElement;
  const system = matchMedia("(prefers-color-scheme: dark)");
  const apply = () => {
    const { theme } = root.dataset;
    root.toggleAttribute("data-dark", theme === "dark" || (theme !== "light" && system.matches));
  };
  try {
    root.dataset.theme = localStorage.getItem("refutor/1/settings/theme") ?? "system";
  } catch {
    // Storage is blocked: the system's theme applies.
  }
  apply();
  system.addEventListener("change", apply);
  new MutationObserver(apply).observe(root, { attributeFilter: ["data-theme"] });
}
