// The base's body is in sight, and releases something. `close` and `shutdown` are alike.
declare function cancel(timer: number): void;
class Service {
  timers: number[] = [];
  stop() { this.timers.forEach(cancel); }
}
export class Poller extends Service {
  isOn = true;
  override stop() { this.isOn = false; } // expect: no-missing-super-call
}
class Player { position = 0; stop() { this.position = 0; } }
export class SoundPlayer extends Player { override stop() { this.position = 1; } }

export class SoundQuiet extends Service { override stop() {} }
export class SoundRewrite extends Service { override stop() { this.timers.forEach(cancel); this.timers = []; } }