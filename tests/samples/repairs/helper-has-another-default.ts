function attempt(times = 5) { return times; }
class B { retry(times = 3) { return times; } }
class S extends B { override retry(times: number) { return attempt(times); } }
const b: B = new S(); console.log(() => b.retry()); console.log(() => b.retry(2));
export {};
// repair: {"kind": "suggestion", "writes": "override retry(times = 3)"}
