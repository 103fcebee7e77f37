String greeting = "Hello";

void main() {
    IO.println(greeting);
}
