import { Offer } from "./offer";

document.body.textContent = Offer.builder().name("Teapot").cents(2400).build().toString();
