// A page on disk may not read its own file, but it may frame it. So a hidden copy is opened every second, and tells
// this page its version. Reloading only on a change spares the reader's selection, and the screen does not flicker.
(() => {
  const version = document.currentScript.dataset.version;
  if (window.name === "tieline-probe") {
    parent.postMessage(version, "*");
    window.stop();
    return;
  }
  let probe = null;
  setInterval(() => {
    if (document.hidden) return;
    probe?.remove();
    probe = document.createElement("iframe");
    probe.name = "tieline-probe";
    probe.hidden = true;
    probe.src = location.href.split(/[?#]/)[0] + "?" + Date.now();
    document.documentElement.append(probe);
  }, 1000);
  addEventListener("message", (event) => {
    if (!probe || event.source !== probe.contentWindow || event.data === version) return;
    history.replaceState({ top: scrollY }, "");
    location.reload();
  });
  addEventListener("load", () => {
    if (history.state) scrollTo(0, history.state.top);
    history.replaceState(null, "");
  });
})();
