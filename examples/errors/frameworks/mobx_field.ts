// example: throws, mistake
import { observable } from "mobx";

class Cart {
  @observable
  items = 0;
}

new Cart();
