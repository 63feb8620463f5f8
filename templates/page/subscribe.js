// Without base_url only the browser knows the host, which a webcal link needs.
if (location.protocol.startsWith("http")) {
  for (const link of document.querySelectorAll("a[data-feed]")) {
    link.closest("li").querySelector("code").textContent = link.href;
    link.href = link.href.replace(/^https?:/, "webcal:");
  }
}
