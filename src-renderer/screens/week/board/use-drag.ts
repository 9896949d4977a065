import { inject, type InjectionKey, provide, type ShallowRef, shallowRef } from 'vue';
import type { Piece, Slot } from './order-edits.ts';

export interface BoardDrag {
  piece: ShallowRef<Piece | undefined>;
  /** Where it would land: null is out of the plan. */
  target: ShallowRef<Slot | null | undefined>;
  start(event: DragEvent, piece: Piece): void;
  hover(event: DragEvent, target: Slot | null): void;
  drop(): Promise<void>;
  end(): void;
}

const BOARD_DRAG: InjectionKey<BoardDrag> = Symbol('board drag');

export function provideDrag(move: (piece: Piece, to: Slot | null) => Promise<void>): BoardDrag {
  const drag: BoardDrag = {
    piece: shallowRef(),
    target: shallowRef(),
    start(event, piece) {
      // Firefox starts no drag without data.
      event.dataTransfer?.setData('application/x-trapline-stop', String(piece.visit));
      drag.piece.value = piece;
    },
    hover(event, target) {
      if (!drag.piece.value) return;
      event.preventDefault();
      event.stopPropagation();
      if (JSON.stringify(target) !== JSON.stringify(drag.target.value)) drag.target.value = target;
    },
    async drop() {
      const [piece, target] = [drag.piece.value, drag.target.value];
      drag.end();
      if (piece && target !== undefined) await move(piece, target);
    },
    end: () => (drag.piece.value = drag.target.value = undefined),
  };
  provide(BOARD_DRAG, drag);
  return drag;
}

export function useDrag(): BoardDrag {
  return inject(BOARD_DRAG)!;
}
