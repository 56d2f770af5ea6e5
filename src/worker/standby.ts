import type { Crew } from './crew.ts';

/** One change of a control is usually followed by another within this time. */
const AFTER_A_JOB_MS = 10_000;

/** Idle workers, kept for a while because starting and warming up new ones is most of a small job. */
export class Standby<Team extends { readonly crew: Crew }> {
  private readonly timers = new Map<Team, ReturnType<typeof setTimeout>>();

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

  take(): Team | undefined {
    const team = [...this.timers.keys()].at(-1);
    if (team) this.remove(team);
    return team;
  }

  private remove(team: Team): void {
    clearTimeout(this.timers.get(team));
    this.timers.delete(team);
  }
}
