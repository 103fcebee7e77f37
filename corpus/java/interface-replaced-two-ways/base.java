class A implements Old {}
