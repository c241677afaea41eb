import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";

const NEXT = { auto: "light", light: "dark", dark: "auto" } as const;

export function ThemeButton(): JSX.Element {
  const [theme, setTheme] = useState<keyof typeof NEXT>("auto");
  useLayoutEffect(() => {
    document.documentElement.style.colorScheme = theme === "auto" ? "" : theme;
  }, [theme]);
  return (
    <button type="button" class="quiet theme" aria-label={`Theme: ${theme}`} onClick={() => setTheme(NEXT[theme])}>
      <i />
      <span>{theme}</span>
    </button>
  );
}
