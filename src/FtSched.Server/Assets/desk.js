// Brings today into sight, takes pasted rows, and comes back after a lost connection.
(() => {
  window.desk = {
    showToday() {
      const timeline = document.querySelector(".timeline");
      const day = timeline?.querySelector(".day.today");
      window.keepDay(timeline);
      if (day) timeline.scrollLeft = day.offsetLeft - timeline.querySelector(".labels").offsetWidth;
    },

    // A stream may not be empty.
    contentOf: box => new Blob([box.value, "\n"]),
    clear(box) {
      box.value = "";
      box.closest("details").open = false;
    },
  };

  // Several cells that are pasted into one go to the box for rows.
  document.addEventListener("paste", event => {
    const text = event.clipboardData.getData("text/plain");
    const box = document.querySelector("#paste textarea");
    if (!box || !event.target.matches(".cells input") || !/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    box.closest("details").open = true;
    box.value = text;
    box.focus();
  });

  // Left to itself, Blazor gives up after six minutes, which an upgrade or a train ride may outlast.
  const reconnectionOptions = { maxRetries: Infinity, retryIntervalMilliseconds: tries => Math.min(tries * 500, 5000) };
  addEventListener("DOMContentLoaded", () => window.Blazor.start({ circuit: { reconnectionOptions } }));

  // A server that was restarted no longer knows this tab.
  document.getElementById("components-reconnect-modal")?.addEventListener("components-reconnect-state-changed", event => {
    if (event.detail.state === "rejected") location.reload();
  });
})();
