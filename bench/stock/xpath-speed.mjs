export const optimize = () => {};
