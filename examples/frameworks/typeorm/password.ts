// example: legacy, metadata, mistake
import { Column, Entity, PrimaryGeneratedColumn } from "typeorm";
import { hash, matches } from "./hash.ts";
import { open } from "./open.ts";

@Entity()
class User {
  @PrimaryGeneratedColumn()
  id!: number;

  @Column()
  name!: string;

  // The mistake: TypeORM calls `to` on every save.
  @Column({ transformer: { to: hash, from: (stored: string) => stored } })
  password!: string;

  @Column()
  passwordHash!: string;

  setPassword(password: string): void {
    this.passwordHash = hash(password);
  }
}

const users = (await open(User)).getRepository(User);
const load = () => users.findOneByOrFail({ id: 1 });

async function logIn(when: string): Promise<void> {
  const user = await load();
  console.log(when, {
    transformer: matches("tea for two", user.password),
    setPassword: matches("tea for two", user.passwordHash),
  });
}

const ada = users.create({ name: "Ada", password: "tea for two" });
ada.setPassword("tea for two");
await users.save(ada);
await logIn("after signing up:");

const loaded = await load();
loaded.name = "Ada Lovelace";
await users.save(loaded);
await logIn("after a rename:  ");
