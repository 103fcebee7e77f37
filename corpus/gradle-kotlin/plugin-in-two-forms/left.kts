plugins {
    jacoco
    `java-library`
}
