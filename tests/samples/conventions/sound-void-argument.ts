// A parameter of type `void` is not required.
export class Watcher<Host = void> { constructor(protected host: Host) {} }
export class IdleWatcher extends Watcher {
  constructor(readonly onIdle: () => void) { super(); }
}
