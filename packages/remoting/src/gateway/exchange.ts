import type { RemotingFault } from "../errors.ts";
import { Relay, type Relayed } from "../upstream/relay.ts";
import { CREDENTIALS_HEADER, fromCredentialsHeader } from "../wire/credentials.ts";
import { encodingOf } from "../wire/encoding.ts";
import { dialectOf } from "./dialect.ts";
import { isDeliberate, maskedFault } from "./faults.ts";
import { Identity } from "./identity.ts";
import type { Inbound } from "./inbound.ts";
import { type Received, subjectOf } from "./incoming.ts";
import { type Outcome, Performer, TO_BE_RELAYED, type Turn } from "./performer.ts";
import { ReplyWriter } from "./reply-writer.ts";
import type { Reply } from "./responses.ts";
import type { Settings } from "./settings.ts";

/** Answers the messages of one request in order, so that a login counts for the calls after it. */
export class Exchange<User> {
  readonly #settings: Settings<User>;
  readonly #inbound: Inbound;
  readonly #received: Received;
  readonly #identity: Identity<User>;
  readonly #writer: ReplyWriter<User>;
  readonly #relay: Relay | undefined;
  readonly #performer: Performer<User>;
  /** Messages that are waiting to be relayed. Consecutive ones go to the old server in one request. */
  readonly #toRelay: Turn[] = [];

  constructor(settings: Settings<User>, inbound: Inbound, received: Received) {
    const credentials = received.headers.findLast(({ name }) => name === CREDENTIALS_HEADER)?.value;
    const isClassless = received.incoming.some((each) => each.isClassless);
    const dialect = dialectOf(encodingOf(received.bytes), inbound, isClassless, settings);
    this.#settings = settings;
    this.#inbound = inbound;
    this.#received = received;
    this.#identity = new Identity(inbound, settings, fromCredentialsHeader(credentials));
    this.#writer = new ReplyWriter(settings, inbound, dialect);
    this.#relay = settings.upstream && new Relay(settings.upstream.sessionFor(inbound), received, settings);
    const [identity, writer, relay] = [this.#identity, this.#writer, this.#relay];
    this.#performer = new Performer({ settings, inbound, received, identity, writer, relay });
  }

  async answer(): Promise<Reply> {
    for (const incoming of this.#received.incoming) {
      if (this.#toRelay.length > 0 && this.#performer.mayRunHere(incoming)) await this.#flush();
      const turn = { incoming, reply: this.#writer.newHeaders(), startedAt: performance.now(), isRelayed: false };
      let outcome: Outcome;
      try {
        outcome = await this.#performer.perform(turn);
      } catch (error) {
        outcome = this.#faultFor(error);
      }
      if (outcome === TO_BE_RELAYED) {
        this.#toRelay.push(turn);
        continue;
      }
      if (this.#toRelay.length > 0) await this.#flush();
      if ("part" in outcome) this.#writer.addEncoded([outcome.part]);
      else if ("relayed" in outcome) await this.#addRelayed([turn], async () => outcome.relayed);
      else await this.#report(turn, this.#writer.add(incoming, turn.reply, outcome)?.faultCode);
    }
    if (this.#toRelay.length > 0) await this.#flush();
    return this.#writer.finish([...this.#identity.cookies, ...(this.#relay?.cookies ?? [])]);
  }

  #flush(): Promise<void> {
    const turns = this.#toRelay.splice(0);
    return this.#addRelayed(turns, () => (this.#relay as Relay).send(turns.map(({ incoming }) => incoming)));
  }

  async #addRelayed(turns: Turn[], send: () => Promise<Relayed>): Promise<void> {
    for (const turn of turns) turn.isRelayed = true;
    let relayed: Relayed;
    try {
      relayed = await send();
      if (turns.length === this.#received.incoming.length) this.#writer.setWholeBody(relayed.body);
      else this.#writer.addEncoded(relayed.parts(), relayed.headers());
    } catch (error) {
      const fault = this.#faultFor(error);
      for (const turn of turns) await this.#report(turn, this.#writer.add(turn.incoming, turn.reply, fault)?.faultCode);
      return;
    }
    if (this.#settings.onCall) for (const turn of turns) await this.#report(turn, relayed.faultCodeFor(turn.incoming));
  }

  #faultFor(error: unknown): RemotingFault {
    if (isDeliberate(error)) return error;
    this.#settings.onError(error, this.#inbound.request);
    return maskedFault();
  }

  #report({ incoming, startedAt, isRelayed: relayed }: Turn, faultCode: string | undefined): Promise<void> | undefined {
    const { onCall, services } = this.#settings;
    const subject = onCall && subjectOf(incoming, services);
    if (!subject) return undefined;
    const duration = performance.now() - startedAt;
    const tell = (user: User | undefined): void => onCall({ ...subject, user, duration, relayed, faultCode });
    return this.#identity.user().then(tell, () => tell(undefined));
  }
}
