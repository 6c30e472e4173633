import { authorize } from "../recipes/authorize.ts";

export const session = { role: "guest" };

export class Accounts {
  @authorize({ allow: () => session.role === "admin" })
  close(id: number): string {
    return `closed account ${id}`;
  }
}
