// The base stores what it gets, so it must not get the password.
// try: --repair forward
class Job {
  readonly settings: object;
  constructor(options: { retries?: number } = {}) { this.settings = { ...options }; }
}
class MailJob extends Job {
  readonly password: string;
  constructor(options: { retries?: number; password: string }) {
    super();
    this.password = options.password;
  }
}
export const same = () => 'password' in new MailJob({ password: 'x' }).settings;
