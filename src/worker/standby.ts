import { callCrew, type CallOptions, Crew } from './crew.ts';

/** One change of a control is usually followed by another within this time. */
const AFTER_A_JOB_MS = 10_000;

/** Idle workers, kept for a while because starting and warming up new ones is most of a small job. */
export class Standby<Team extends { readonly crew: Crew }> {
  private readonly timers = new Map<Team, ReturnType<typeof setTimeout>>();
  private readonly hire: (crew: Crew) => Team;

  constructor(hire: (crew: Crew) => Team) {
    this.hire = hire;
  }

  get isEmpty(): boolean {
    return this.timers.size === 0;
  }

  /** A team that fails meanwhile is dropped in silence. The next call starts its own, and reports on that. */
  keep(team: Team, forMs = AFTER_A_JOB_MS): void {
    const giveUp = (): void => {
      this.remove(team);
      team.crew.disband();
    };
    team.crew.fail = giveUp;
    this.timers.set(team, setTimeout(giveUp, forMs));
  }

  /** The team that has waited least, or a new one if none waits. */
  take(): Team {
    const team = [...this.timers.keys()].at(-1) ?? this.hire(new Crew());
    this.remove(team);
    return team;
  }

  /** Runs one call on a team, which then waits for the next unless `isSpent` says otherwise. */
  call<Result, Progress>(
    options: CallOptions<Progress>,
    call: (team: Team, progress: MessagePort) => Promise<Result>,
    isSpent: (result: Result) => boolean = () => false,
  ): Promise<Result> {
    const team = this.take();
    return callCrew(
      team.crew,
      options,
      (progress) => call(team, progress),
      (result) => (isSpent(result) ? team.crew.dismiss() : this.keep(team)),
    );
  }

  private remove(team: Team): void {
    clearTimeout(this.timers.get(team));
    this.timers.delete(team);
  }
}
