const none = () => undefined;

export { none as plainTag, none as plainText, none as rawText };
