/**
 * TypeScript declarations for what files hold.
 * @module
 */
export { TypeSurvey } from "./survey.ts";
