/** Lets a fieldset of native radio buttons answer as one control, which is what our groups are. */
class RadioTwin extends HTMLElement {
  connectedCallback() {
    if (this.firstChild) return;
    const shared = ['name', 'form', 'required', 'disabled'].filter((name) => this.hasAttribute(name));
    const attributes = shared.map((name) => `${name}="${this.getAttribute(name)}"`).join(' ');
    const checked = (value) => (value === this.getAttribute('value') ? 'checked' : '');
    this.innerHTML = ['a', 'b', 'c']
      .map((value) => `<input type="radio" value="${value}" ${attributes} ${checked(value)}>`)
      .join('');
  }

  focus() {
    (this.querySelector(':checked') ?? this.firstChild).focus();
  }

  setCustomValidity(message) {
    this.firstChild.setCustomValidity(message);
  }

  set value(value) {
    for (const radio of this.children) radio.checked = radio.value === value;
  }
}

for (const name of ['validity', 'willValidate', 'validationMessage', 'form', 'name', 'required', 'disabled']) {
  Object.defineProperty(RadioTwin.prototype, name, {
    get() {
      return this.firstChild[name];
    },
    set(value) {
      for (const radio of this.children) radio[name] = value;
    },
  });
}

customElements.define('radio-twin', RadioTwin);
