// The workers of an engine's call. The page starts them all, so that it can end them all at once.
import { expose, type Remote, transfer } from 'comlink';
import { badInput } from '../base/errors.ts';
import type { Progress } from '../engine/types.ts';
import ComputeWorker from './compute.worker.ts?worker';
import { callOnce, type CallOptions, Crew, portsTo, type WorkerClass } from './crew.ts';
import type { EarlyDecoder } from './decode.worker.ts';
import DecodeWorker from './decode.worker.ts?worker';
import type { EngineApi, Supervisor } from './engine.worker.ts';
import EngineWorker from './engine.worker.ts?worker';

const CORES = navigator.hardwareConcurrency || 2;
/** Each has a batch of pictures under way, so one a core is enough. Past eight, unpacking is the bound. */
const DECODERS = Math.min(CORES, 8);
/** Each holds about 50 MB. Past four, the Lanczos steps, on one core, are most of a solve. */
const HELPERS = Math.min(CORES, 4);
/** Long enough to find a file in a dialog. */
const STANDBY_MS = 60_000;

function hireMany<Api>(crew: Crew, Member: WorkerClass, length: number): Remote<Api>[] {
  return Array.from({ length }, () => crew.hire<Api>(Member));
}

interface Standby {
  readonly crew: Crew;
  readonly engine: Remote<EngineApi>;
  readonly decoders: Remote<EarlyDecoder>[];
}

let standby: Standby | null = null;

/** Starts the next call's workers now, while the user is still choosing files. */
export function prepareWorkers(): void {
  if (standby) return;
  const crew = new Crew();
  const engine = crew.hire<EngineApi>(EngineWorker);
  const decoders = hireMany<EarlyDecoder>(crew, DecodeWorker, DECODERS);
  standby = { crew, engine, decoders };
  // After any fault the call starts workers of its own, and reports what goes wrong with those.
  function giveUp(): void {
    if (standby?.crew !== crew) return;
    standby = null;
    crew.disband();
  }
  setTimeout(giveUp, STANDBY_MS);
  Promise.all([crew.failed, engine.warmUp(), ...decoders.map((one) => one.warmUp())]).catch(giveUp);
}

/** Calls an engine worker, and serves its requests for more workers until `call` has ended. */
export function callEngine<Result>(
  options: CallOptions<Progress>,
  call: (
    engine: Remote<EngineApi>,
    supervisor: MessagePort,
    progress: MessagePort,
  ) => Promise<Result>,
): Promise<Result> {
  const early = standby;
  standby = null;
  const { port1, port2 } = new MessageChannel();
  let watchdog: ReturnType<typeof setTimeout> | undefined;
  function supervise(crew: Crew, progress: MessagePort): Promise<Result> {
    let decoders = early?.decoders ?? [];
    const supervisor: Supervisor = {
      startDecoders() {
        if (decoders.length === 0) decoders = hireMany(crew, DecodeWorker, DECODERS);
        return portsTo(decoders);
      },
      endDecoders: () => crew.dismiss(decoders.splice(0)),
      startHelpers: () => portsTo(hireMany<object>(crew, ComputeWorker, HELPERS)),
      deadline(withinMs) {
        clearTimeout(watchdog);
        const message =
          'The file is damaged: reading it does not come to an end. Download or save it again.';
        if (withinMs !== undefined)
          watchdog = setTimeout(() => crew.fail(badInput(message)), withinMs);
      },
    };
    expose(supervisor, port1);
    const engine = early?.engine ?? crew.hire<EngineApi>(EngineWorker);
    return call(engine, transfer(port2, [port2]), progress);
  }
  return callOnce(options, supervise, early?.crew).finally(() => {
    clearTimeout(watchdog);
    port1.close();
  });
}
