/** Output with these characters is set so that their lines join up. */
export const BOX_DRAWING = /[\u2500-\u259f]/;
