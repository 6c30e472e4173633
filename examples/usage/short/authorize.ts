import { authorize } from "../../recipes/short/authorize.ts";

class Blog {
  @authorize((role: string) => role === "editor")
  publish(role: string, title: string): string {
    return `${role} published "${title}"`;
  }
}

const blog = new Blog();
console.log(blog.publish("editor", "Spring prices"));
try {
  blog.publish("guest", "Buy now");
} catch (error) {
  console.log(String(error));
}
