fn main() {
    rodsmith_derive::Builder::new()
        .models("bridge.toml")
        .build();
}
