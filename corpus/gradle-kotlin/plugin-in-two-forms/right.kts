plugins {
    jacoco
    id("java-library")
}
