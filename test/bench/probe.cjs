// Loaded into the process under measurement, to report its memory.
const { existsSync, readFileSync, writeFileSync } = process.getBuiltinModule("fs");

// On Linux, maxRSS includes the parent's peak from before the exec.
const STATUS = "/proc/self/status";
const peakKilobytes = () =>
  existsSync(STATUS) ? /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, "utf8"))[1] : process.resourceUsage().maxRSS;
process.on("exit", () => console.error(peakKilobytes()));

process.on("SIGUSR2", () => {
  globalThis.gc();
  writeFileSync(process.env.HEAP_REPORT, String(process.memoryUsage().heapUsed));
});
