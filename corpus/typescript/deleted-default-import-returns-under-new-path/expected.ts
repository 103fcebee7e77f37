import fs from "fs";
import { z } from "./z";

export function run() {
  return z(fs);
}
