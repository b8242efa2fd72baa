import * as core from "fnbus";

const page = window as { fnbus?: typeof core };
page.fnbus ??= { ...core };
page.fnbus.start();
