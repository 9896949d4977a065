<script setup lang="ts">
import { computed, nextTick, onMounted, onUnmounted, ref, useTemplateRef } from 'vue';
import { type CostRates, hasMoney } from '../../../../src-shared/season/cost.ts';
import { designMarks, designTitle, priceText } from '../../../../src-shared/season/design-words.ts';
import {
  designKey,
  type RankedDesign,
  type SurveyDesign,
} from '../../../../src-shared/season/designs.ts';
import { errorText } from '../../../../src-shared/season/precision-words.ts';
import { siteCountOf } from '../../../../src-shared/season/precision.ts';
import { PALETTE } from '../../../map/site-look.ts';
import { t, tell, words } from '../../../state/words.ts';
import DesignMark from './DesignMark.vue';
import { labelSides, plotLayout, type PlotPoint } from './plot-layout.ts';
import { usePicture } from './use-picture.ts';

const { rates } = defineProps<{ rates: CostRates }>();

/** A click this near to a point is meant for it. */
const REACH = 24;
const LINE_COLOURS = [PALETTE.blue, PALETTE.green, PALETTE.purple, PALETTE.orange, PALETTE.sky];
const LEGEND = {
  unbeaten: { isUnbeaten: true },
  other: {},
  late: { isLate: true },
  tooSmall: { isTooSmall: true },
  own: { isOwn: true },
} as const;

const { picture, designs, selected, select, isOwn, isOutdated } = usePicture();
const sheet = useTemplateRef('sheet');
const size = ref({ width: 600, height: 240 });
const resizing = new ResizeObserver(([entry]) => (size.value = entry!.contentRect));
onMounted(() => resizing.observe(sheet.value!));
onUnmounted(() => resizing.disconnect());

const frame = computed(() => {
  const { width, height } = size.value;
  return { left: 56, right: width - 30, top: 26, bottom: height - 36 };
});
const plot = computed(() => plotLayout(designs.value, frame.value));
const sides = computed(() => {
  const rank = ({ design }: PlotPoint): number =>
    design === selected.value ? 0 : design.isUnbeaten ? 1 : 2;
  return labelSides(plot.value.points.toSorted((a, b) => rank(a) - rank(b)));
});
const setOf = (design: SurveyDesign): string => designKey({ ...design, nights: 0 });
/** A line joins the stays of one set of sites, and is named at its top. Colours go in order of drawing. */
const lines = computed(() => {
  const sets = Map.groupBy(plot.value.points, ({ design }) => setOf(design));
  const drawn = [...new Set(picture.value!.points.map(setOf))];
  return new Map(
    [...sets].map(([set, points]) => {
      const colour = LINE_COLOURS[drawn.indexOf(set) % LINE_COLOURS.length]!;
      const top = points.reduce((a, b) => (b.y < a.y ? b : a));
      const inOrder = points.toSorted((a, b) => a.design.nights - b.design.nights);
      return [set, { colour, top, through: inOrder.map(({ x, y }) => `${x},${y}`).join(' ') }];
    }),
  );
});
const costTitle = computed(() =>
  hasMoney(rates)
    ? [t('picture.cost'), rates.currency].filter(Boolean).join(', ')
    : t('picture.personDays'),
);

function sentence(design: RankedDesign): string {
  return [
    tell(designTitle(design)),
    errorText(design.hardest.standardError, words.value),
    priceText(design.price, rates, words.value),
    ...designMarks(design, isOwn(design)).map(tell),
  ].join(' · ');
}

async function pick(design: RankedDesign): Promise<void> {
  select(design);
  await nextTick();
  document.getElementById('selected-design')?.scrollIntoView({ block: 'nearest' });
}

/** Points may overlap, so a click goes to the nearest and not to the one on top. */
function pickAt({ clientX, clientY }: MouseEvent): void {
  const { left, top } = sheet.value!.getBoundingClientRect();
  const gap = ({ x, y }: PlotPoint): number => Math.hypot(clientX - left - x, clientY - top - y);
  const nearest = plot.value.points.reduce((a, b) => (gap(b) < gap(a) ? b : a));
  if (gap(nearest) <= REACH) void pick(nearest.design);
}
</script>

<template>
  <figure class="design-plot" :aria-label="t('picture.title')">
    <figcaption>
      <strong>{{ t('picture.title') }}</strong>
      <span v-if="isOutdated" class="outdated">{{ t('picture.isOutdated') }}</span>
      <span v-else class="hint">{{ t('picture.pick') }}</span>
    </figcaption>
    <div ref="sheet" class="sheet" :class="{ faded: isOutdated }">
      <svg @click="pickAt">
        <g aria-hidden="true">
          <template v-for="({ value, at }, index) in plot.up" :key="value">
            <line :x1="frame.left" :x2="frame.right" :y1="at" :y2="at" />
            <text :x="frame.left - 8" :y="at + 4" text-anchor="end">
              {{
                (plot.isClipped && index === plot.up.length - 1 ? '≥' : '±') +
                words.number(value, 1)
              }}
            </text>
          </template>
          <template v-for="{ value, at } in plot.across" :key="value">
            <line :x1="at" :x2="at" :y1="frame.bottom" :y2="frame.bottom + 4" />
            <text :x="at" :y="frame.bottom + 16" text-anchor="middle">
              {{ words.number(value) }}
            </text>
          </template>
          <text :x="(frame.left + frame.right) / 2" :y="frame.bottom + 31" text-anchor="middle">
            {{ costTitle }}
          </text>
          <text
            :transform="`translate(12 ${(frame.top + frame.bottom) / 2}) rotate(-90)`"
            text-anchor="middle"
          >
            {{ t('picture.errorAxis') }}
          </text>
          <template v-for="[set, { colour, top, through }] in lines" :key="set">
            <polyline :points="through" :stroke="colour" />
            <text class="sites" :x="top.x" :y="top.y - 13" text-anchor="middle">
              {{ t('picture.siteCount', { count: siteCountOf(top.design.sample) }) }}
            </text>
          </template>
          <text
            v-for="[{ design, x, y }, side] in sides"
            :key="designKey(design)"
            :x="x + 13 * side"
            :y="y + 4"
            :text-anchor="side > 0 ? 'start' : 'end'"
          >
            {{ design.nights }}
          </text>
        </g>
        <g
          v-for="{ design, x, y } in plot.points"
          :key="designKey(design)"
          class="point"
          role="button"
          tabindex="0"
          :color="lines.get(setOf(design))!.colour"
          :aria-pressed="design === selected"
          :transform="`translate(${x} ${y})`"
          @keydown.enter.space.prevent="pick(design)"
        >
          <title>{{ sentence(design) }}</title>
          <circle class="halo" r="11" />
          <DesignMark
            :is-unbeaten="design.isUnbeaten"
            :is-late="design.isLate"
            :is-too-small="design.isTooSmall"
            :is-own="isOwn(design)"
          />
        </g>
      </svg>
    </div>
    <ul class="plain-list hint">
      <li v-for="(marks, name) in LEGEND" :key="name">
        <svg viewBox="-9 -9 18 18" aria-hidden="true"><DesignMark v-bind="marks" /></svg>
        {{ t(`picture.${name}`) }}
      </li>
      <li>{{ t('picture.numbers') }}</li>
    </ul>
  </figure>
</template>

<style scoped>
figure {
  display: flex;
  flex-direction: column;
  height: 55vh;
  min-height: 280px;
  margin: 0;
  padding: 8px 12px;
}

figcaption,
ul,
li {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 0 12px;
}

li {
  gap: 4px;
  font-size: 12px;
}

li svg {
  width: 16px;
  height: 16px;
}

.outdated {
  color: var(--caution);
}

.sheet {
  position: relative;
  flex: 1;
}

.sheet svg {
  position: absolute;
  width: 100%;
  height: 100%;
}

.faded .point,
.faded polyline {
  opacity: 0.35;
}

line {
  stroke: var(--rule);
}

polyline {
  fill: none;
  stroke-width: 1.5;
}

text {
  fill: var(--faint-ink);
  font-size: 11px;
  paint-order: stroke;
  stroke: var(--paper);
  stroke-width: 3;
}

.sites {
  fill: var(--ink);
  font-weight: 600;
}

.point {
  cursor: pointer;
}

.point:focus:not(:focus-visible) {
  outline: none;
}

.halo {
  fill: transparent;
}

.point[aria-pressed='true'] .halo {
  fill: v-bind('PALETTE.yellow');
  fill-opacity: 0.6;
  stroke: var(--ink);
  stroke-width: 1.5;
}

/* The picture is the point of this tab, so it may take more of the screen than a chart under a map does. */
:global(.below:has(> .design-plot)) {
  max-height: none;
}
</style>
