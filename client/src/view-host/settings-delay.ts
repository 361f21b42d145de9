/** The language client tells the server of new settings a moment after we hear of them. */
export const SETTINGS_DELAY_MS = 200;
