class A implements Mine {}
