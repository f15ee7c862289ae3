// An enum member keeps construction out of the branch.
enum St { New, Running }
class B { protected state = St.New; constructor() { this.refresh(); } refresh() {} }
class S extends B { q = [1]; override refresh() { if (this.state === St.Running) this.q.pop(); } }
export const worksAsMeant = () => !!new S();
