// A container builds a decorated class from its parameter list, so that list stays.
// has: constructor(readonly mailer: Mailer) {
const Injectable = (): ClassDecorator => () => undefined;
class Mailer {}
/** @consistentConstructor */
abstract class Service { constructor(readonly mailer: Mailer, readonly retries: number) {} }
@Injectable()
class Newsletter extends Service {
  constructor(readonly mailer: Mailer) { super(mailer, 3); }
}
export const same = () => new Newsletter(new Mailer()).retries;
