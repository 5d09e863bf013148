export interface Missing {
  at: string;
}

throw new Error("This module is not to be loaded.");
