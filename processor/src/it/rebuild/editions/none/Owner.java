package example;

class Owner {}
