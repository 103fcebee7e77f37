plugins {
    jacoco
}
