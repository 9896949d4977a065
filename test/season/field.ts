import { addDays, daysBetween } from '../../src-shared/time/calendar.ts';

/** The reserve as it really is, which Trapline learns of only through the records. */
export class Field {
  shelf: string[] = [];
  out = new Map();
  gone: string[] = [];
  nights = new Map();
  bought = 0;
  happens: (chance: number) => boolean;

  constructor(cameras: number, happens) {
    this.happens = happens;
    this.buy(cameras);
  }

  buy(count: number) {
    for (; count > 0; count--) this.shelf.push(`K${++this.bought}`);
  }

  get working() {
    return this.shelf.length + [...this.out.values()].filter(({ isBroken }) => !isBroken).length;
  }

  putUp(siteId, at) {
    this.out.set(siteId, { camera: this.shelf.pop(), since: at });
    return { camera: this.out.get(siteId).camera };
  }

  /** Ends the stretch for which the site's camera has worked. */
  credit(siteId, until) {
    const standing = this.out.get(siteId);
    if (!standing.isBroken)
      this.nights.set(siteId, (this.nights.get(siteId) ?? 0) + daysBetween(standing.since, until));
    standing.since = until;
  }

  visit(siteId, kind, at) {
    const needsCamera = kind === 'place' || kind === 'replace';
    if (this.happens(0.05) || (needsCamera && this.shelf.length === 0))
      return { outcome: 'skipped' };
    if (kind === 'place') return this.putUp(siteId, at);
    const standing = this.out.get(siteId);
    const { camera } = standing;
    if (kind === 'replace') {
      this.gone.push(camera);
      return this.putUp(siteId, at);
    }
    const mayFail = !standing.isBroken && daysBetween(standing.since, at) > 2;
    const outcome =
      mayFail && this.happens(0.02) ? 'stolen' : mayFail && this.happens(0.05) ? 'failed' : 'done';
    const stopped = outcome === 'done' ? null : addDays(standing.since, 2);
    this.credit(siteId, stopped ?? at);
    standing.isBroken ||= outcome !== 'done';
    if (kind === 'collect' || outcome === 'stolen') {
      this.out.delete(siteId);
      (standing.isBroken ? this.gone : this.shelf).push(camera);
    }
    return { camera, outcome, stopped, leftBroken: kind === 'check' && outcome === 'failed' };
  }
}
