// A scrolling list that has elements only for the rows in sight.
import type { RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { clamp } from "./numbers.ts";

/** As `--row` in the styles. */
const ROW_HEIGHT = 22;
const SPARE_ROWS = 5;
/** Browsers cut off taller elements. Past this, a pixel of scrolling moves the rows by more than a pixel. */
const TALLEST_ELEMENT = 15_000_000;

export interface VirtualRows {
  ref: RefObject<HTMLDivElement | null>;
  /** The height of the element that sets the scroll bar's range. */
  height: number;
  start: number;
  end: number;
  pageRows: number;
  topOf(row: number): number;
  /** Scrolls only if `row` is out of sight. */
  reveal(row: number): void;
}

/** The size inside the scroll bars. */
export function useClientSize(ref: RefObject<HTMLElement | null>): { width: number; height: number } {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const element = ref.current as HTMLElement;
    const measure = (): void => setSize({ width: element.clientWidth, height: element.clientHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, [ref]);
  return size;
}

export function useVirtualRows(count: number): VirtualRows {
  const ref = useRef<HTMLDivElement>(null);
  const viewport = useClientSize(ref).height;
  const [scrollTop, setScrollTop] = useState(0);
  useLayoutEffect(() => {
    const element = ref.current as HTMLElement;
    const onScroll = (): void => setScrollTop(element.scrollTop);
    element.addEventListener("scroll", onScroll, { passive: true });
    return () => element.removeEventListener("scroll", onScroll);
  }, []);

  const fullHeight = count * ROW_HEIGHT;
  const height = Math.min(fullHeight, TALLEST_ELEMENT);
  const scale = fullHeight > height ? (fullHeight - viewport) / (height - viewport) : 1;
  const top = clamp(scrollTop, 0, height - viewport);
  const firstInSight = Math.floor((top * scale) / ROW_HEIGHT);
  const pageRows = Math.ceil(viewport / ROW_HEIGHT);
  return {
    ref,
    height,
    pageRows,
    start: Math.max(firstInSight - SPARE_ROWS, 0),
    end: Math.min(firstInSight + pageRows + SPARE_ROWS, count),
    topOf: (row) => Math.round(row * ROW_HEIGHT - top * (scale - 1)),
    reveal(row) {
      const element = ref.current as HTMLElement;
      const { clientHeight } = element;
      const above = element.scrollTop * scale - row * ROW_HEIGHT;
      const below = -above + ROW_HEIGHT - clientHeight;
      if (above <= 0 && below <= 0) return;
      const isNear = Math.max(above, below) <= ROW_HEIGHT * 2;
      const margin = !isNear ? Math.floor(pageRows / 3) * ROW_HEIGHT : above > 0 ? 0 : clientHeight - ROW_HEIGHT;
      element.scrollTop = (row * ROW_HEIGHT - margin) / scale;
      setScrollTop(element.scrollTop);
    },
  };
}
