import 'aqua-elements/testing';
