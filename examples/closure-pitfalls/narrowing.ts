// example: type-error, mistake
type Order = { coupon?: string };

export function remind(order: Order): void {
  if (order.coupon) {
    setTimeout(() => console.log(order.coupon.toUpperCase()));
  }

  const { coupon } = order;
  if (coupon) {
    setTimeout(() => console.log(coupon.toUpperCase()));
  }
}

export function lastCoupon(orders: Order[]): string | undefined {
  let last: string | undefined = undefined;
  orders.forEach((order) => last = order.coupon);
  return last?.toUpperCase();
}

export function lastCouponInLoop(orders: Order[]): string | undefined {
  let last: string | undefined = undefined;
  for (const order of orders) last = order.coupon;
  return last?.toUpperCase();
}
