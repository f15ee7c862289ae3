// Falling back would drop the message in silence.
// try: --repair fall-back
class Channel {
  send(_message: string | { text: string }): void {}
}
class Pager extends Channel {
  sent: string[] = [];
  override send(message: string): void { this.sent.push(message.toUpperCase()); }
}
export function same() {
  const channel: Channel = new Pager();
  try { channel.send({ text: 'fire' }); return 'returned'; } catch { return 'threw'; }
}
