// Two subclasses narrow a protected hook.
interface Song { title: string } interface Clip { frames: number }
export class Poller {
  protected schedule(item: Song | Clip) { this.fetching(item); }
  protected fetching(_item: Song | Clip) {}
}
export class SongPoller extends Poller { poll(s: Song) { this.schedule(s); } protected override fetching(song: Song) { void song.title; } } // expect: no-narrowed-parameters
export class ClipPoller extends Poller { poll(c: Clip) { this.schedule(c); } protected override fetching(clip: Clip) { void clip.frames; } } // expect: no-narrowed-parameters
