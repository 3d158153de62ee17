import { nothing } from 'lit';

/** The `role` of a title that stands for a heading of `level`, if it does. */
export const headingRole = (level: number | undefined): 'heading' | typeof nothing => (level ? 'heading' : nothing);
