// example: legacy, metadata
import { Entity, PrimaryColumn, type Repository } from "typeorm";
import { retry } from "../../recipes/retry.ts";
import { open } from "./open.ts";

@Entity()
class Voucher {
  @PrimaryColumn()
  code!: string;
}

// Stands in for a random generator that has the bad luck to repeat itself.
const codes = ["K7", "K7", "Q2"];

const isDuplicate = (error: unknown) => /UNIQUE constraint/.test(String(error));

class Vouchers {
  constructor(private readonly table: Repository<Voucher>) {}

  @retry({ attempts: 3, when: isDuplicate })
  async issue(): Promise<string> {
    const code = codes.shift()!;
    console.log("trying", code);
    await this.table.insert({ code });
    return code;
  }
}

const vouchers = new Vouchers((await open(Voucher)).getRepository(Voucher));
console.log("issued", await vouchers.issue());
console.log("issued", await vouchers.issue());
