class A implements Yours {}
