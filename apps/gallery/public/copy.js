class Copy extends fnbus.Behaviour {
  copy() {
    return navigator.clipboard.writeText(this.part("source").value);
  }
}

fnbus.define("copy", Copy);
