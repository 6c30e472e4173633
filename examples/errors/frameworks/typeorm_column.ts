// example: legacy, throws, mistake
import { Column, Entity } from "typeorm";

@Entity()
export class Order {
  @Column()
  customer!: string;
}
